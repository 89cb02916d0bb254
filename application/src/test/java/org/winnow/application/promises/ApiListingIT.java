package org.winnow.application.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles two versions of a type, and holds the second to the first. */
class ApiListingIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A { public void f() {} } | public class A {} | lost: public void f()
          public class A { protected void f() {} } | public class A { void f() {} } | lost: protected void f()
          public class A {} | class A {} | is gone
          public record A(int x) {} | public record A(int x, int y) { public A(int x) { this(x, 0); } } | lost: has the components (int x)
          public interface A {} | public interface A { void f(); } | now demands f()
          public interface A {} | public interface A extends Runnable {} | now demands run()
          public interface A { default void f() {} } | public interface A { void f(); } | now demands f()
          public abstract class A {} | public abstract class A { abstract void f(); } | now demands f()
          public class A {} | public final class A {} | lost: can be extended
          public class A {} | public abstract class A {} | lost: can be instantiated
          public interface A {} | public sealed interface A { record B() implements A {} } | lost: can be implemented
          public class A { public void f() {} } | public class A { public final void f() {} } | lost: public void f()
          public class A { public void f() {} } | public class A { public static void f() {} } | lost: public void f()
          public class A { public void f() {} } | public class A { public void f() throws Exception {} } | lost: public void f()
          public class A { public A(int... x) {} } | public class A { public A(int[] x) {} } | lost: public new(int...)
          public class A implements Cloneable {} | public class A {} | lost: is a Cloneable
          public enum A { X, Y } | public enum A { X } | lost: constant Y
          public interface A { Class<String> f(); } | public interface A { Class<Long> f(); } | lost: public Class<String> f()
          public class A<T> {} | public class A<T extends Number> {} | lost: public class <T>
          public interface A { int N = 1; } | public interface A { int N = 2; } | lost: public static final int N = 1
          """)
  void aBreakIsReported(String before, String after, String report) throws Exception {
    assertThat(breaks(before, after)).containsExactly("A " + report);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A {} | public class A implements Cloneable { public int n; public void f() {} }
          public interface A { void f(); } | public interface A { default void f() {} default void g() {} }
          public enum A { X } | public enum A { X, Y }
          public final class A { public void f() {} } | public class A { public void f() {} }
          public class A { void f() {} private int n; } | public class A {}
          public interface A { void f(); } | public interface A extends B {} interface B { void f(); }
          public abstract class A { A() {} } | public abstract class A { A() {} public abstract void f(); }
          """)
  void aHarmlessChangeIsNot(String before, String after) throws Exception {
    assertThat(breaks(before, after)).isEmpty();
  }

  private List<String> breaks(String before, String after) throws Exception {
    return Listing.parse(listing(before).text()).brokenBy(listing(after));
  }

  private Listing listing(String source) throws Exception {
    Path classes = Files.createTempDirectory(folder, "version");
    Path file = Files.writeString(classes.resolve("A.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes.toString(), file.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      return ApiListing.of(List.of(loader.loadClass("A")));
    }
  }
}
