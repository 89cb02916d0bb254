package org.winnow.fakes;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.util.lookup.ServiceProvider;

/** Installs extensions until a test ends. Keep it in a field marked {@code RegisterExtension}. */
public final class Installed implements AfterEachCallback {
  private static final InstanceContent CONTENT = new InstanceContent();

  /** The default lookup of a test: the class path's services, then what the test has installed. */
  @ServiceProvider(service = Lookup.class)
  public static final class Services extends ProxyLookup {
    public Services() {
      super(Lookups.metaInfServices(Installed.class.getClassLoader()), new AbstractLookup(CONTENT));
    }
  }

  /** Each needs a public class with a public constructor without arguments, as a service does. */
  public void add(Object... extensions) {
    Arrays.stream(extensions).forEach(CONTENT::add);
  }

  public void removeAll() {
    CONTENT.set(List.of(), null);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    removeAll();
  }
}
