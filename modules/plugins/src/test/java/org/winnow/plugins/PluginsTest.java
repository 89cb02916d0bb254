package org.winnow.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.InputException;

class PluginsTest {
  @TempDir Path folder;
  private Plugins plugins;

  /** An installation with the API at 1.2 and one method, and an empty centre. */
  @BeforeEach
  void install() throws IOException {
    ModuleFolders cluster =
        new ModuleFolders(folder.resolve("none"), folder.resolve("root/winnow"));
    cluster.record(
        cluster.unpack(Nbm.of(nbm("org.winnow.api", "1.2", "AutoUpdate-Show-In-Client: false"))));
    cluster.record(
        cluster.unpack(
            Nbm.of(nbm("org.winnow.methods.star", "1", "Winnow-Methods: star star-online"))));
    Files.writeString(
        Files.createDirectories(folder.resolve("root/updates")).resolve("updates.xml"),
        "<module_updates/>");
    plugins = new Plugins(folder.resolve("root"), folder.resolve("user"));
  }

  private static byte[] nbm(String codeName, String version, String more) throws IOException {
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    new JarOutputStream(
            jar,
            new Manifest(
                new ByteArrayInputStream(
                    ("Manifest-Version: 1.0\nOpenIDE-Module: "
                            + codeName
                            + "\nOpenIDE-Module-Specification-Version: "
                            + version
                            + "\n"
                            + more
                            + "\n")
                        .getBytes(UTF_8))))
        .close();
    return zip("netbeans/modules/m.jar", jar.toByteArray());
  }

  private static byte[] zip(String name, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return bytes.toByteArray();
  }

  private void installFile(byte[] nbm) throws IOException {
    plugins.install(Files.write(folder.resolve("p.nbm"), nbm), Assertions::fail);
  }

  private List<String> states() {
    return plugins.list(Assertions::fail).stream()
        .map(
            plugin -> plugin.module().id() + " " + plugin.module().version() + " " + plugin.state())
        .toList();
  }

  @Test
  void aBundledMethodIsDisabledRemovedAndInstalledAgain() {
    plugins.disable("star-online");
    assertThat(states()).containsExactly("star 1 DISABLED");
    plugins.uninstall("star");
    assertThat(states()).isEmpty();
    plugins.install("star", Assertions::fail);
    assertThat(states()).containsExactly("star 1 INSTALLED");
  }

  @Test
  void theComparisonMethodsComeAtOnceAndFromTheOwnCentreAlone() throws IOException {
    Map<String, List<String>> centres =
        Map.of("root/updates", List.of("asr", "ica", "other"), "theirs", List.of("intruder"));
    for (var centre : centres.entrySet()) {
      Path place = Files.createDirectories(folder.resolve(centre.getKey()));
      StringBuilder catalogue = new StringBuilder("<module_updates>");
      for (String id : centre.getValue()) {
        Files.write(
            place.resolve(id + ".nbm"),
            nbm(
                "lab." + id,
                "1",
                id.equals("other")
                    ? ""
                    : "OpenIDE-Module-Display-Category: Artifact removal: for comparison"));
        catalogue.append(
            "<module distribution='%s.nbm'><manifest OpenIDE-Module='lab.%<s'/></module>"
                .formatted(id));
      }
      Files.writeString(place.resolve("updates.xml"), catalogue + "</module_updates>");
    }
    plugins.addCentre(folder.resolve("theirs").toString());
    plugins.install("ica", Assertions::fail);
    plugins.disable("ica");
    assertThat(plugins.installComparison())
        .extracting(ModuleInfo::id)
        .containsExactly("asr", "ica");
    assertThat(states())
        .contains(
            "asr 1 INSTALLED", "ica 1 INSTALLED", "other 1 AVAILABLE", "intruder 1 AVAILABLE");
  }

  @Test
  void aNewVersionTakesThePlaceOfTheOld() throws IOException {
    installFile(nbm("lab.mine", "1.9", "OpenIDE-Module-Module-Dependencies: org.winnow.api > 1.1"));
    installFile(nbm("lab.mine", "1.10", ""));
    assertThat(states()).contains("mine 1.10 INSTALLED");
    assertThat(folder.resolve("user/modules").toFile().list()).hasSize(1);
  }

  @Test
  void aNewBuildWaitsUntilASlowWindowHasDroppedTheOld() throws Exception {
    installFile(nbm("lab.mine", "1", ""));
    Files.createFile(folder.resolve("user/lock"));
    plugins.reportLoaded(List.of("lab.mine"));
    Path file = Files.write(folder.resolve("p.nbm"), nbm("lab.mine", "2", ""));
    CompletableFuture<?> again =
        CompletableFuture.runAsync(() -> plugins.install(file, Assertions::fail));
    assertThatThrownBy(() -> again.get(2500, TimeUnit.MILLISECONDS))
        .isInstanceOf(TimeoutException.class);
    plugins.reportLoaded(List.of());
    again.join();
    assertThat(states()).contains("mine 2 INSTALLED");
  }

  @Test
  void whatCannotWorkIsRefusedWithTheReason() throws IOException {
    Map<byte[], String> refused =
        Map.of(
            nbm("lab.a", "1", "OpenIDE-Module-Module-Dependencies: org.winnow.api > 1.10"),
            "newer Winnow",
            nbm("lab.b", "1", "Winnow-Methods: star"),
            "reuses a method id",
            nbm("org.winnow.api", "9", ""),
            "part of Winnow",
            zip("netbeans/modules/../../x.jar", new byte[1]),
            "a file named",
            new byte[20],
            "no module");
    refused.forEach(
        (nbm, reason) ->
            assertThatThrownBy(() -> installFile(nbm))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason));
    assertThat(states()).containsExactly("star 1 INSTALLED");
  }

  @Test
  void anAddedCentreOnTheWebSuppliesAPluginAndWhatItNeeds() throws IOException {
    String listing =
        "<module codenamebase='lab.%1$s' distribution='%1$s.nbm'><manifest"
            + " OpenIDE-Module='lab.%1$s'/></module>";
    Map<String, byte[]> site =
        Map.of(
            "/updates.xml",
            ("<module_updates>"
                    + listing.formatted("top")
                    + listing.formatted("base")
                    + "</module_updates>")
                .getBytes(UTF_8),
            "/top.nbm",
            nbm("lab.top", "1", "OpenIDE-Module-Module-Dependencies: lab.base > 1"),
            "/base.nbm",
            nbm("lab.base", "1", ""));
    com.sun.net.httpserver.HttpServer server =
        com.sun.net.httpserver.HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(site.get(exchange.getRequestURI().getPath()));
          exchange.close();
        });
    server.start();
    try {
      plugins.addCentre("http://localhost:" + server.getAddress().getPort() + "/");
      plugins.install("top", Assertions::fail);
      assertThat(states()).contains("top 1 INSTALLED", "base 1 INSTALLED");
    } finally {
      server.stop(0);
    }
    assertThatThrownBy(() -> plugins.uninstall("base")).hasMessageContaining("lab.top needs");
  }
}
