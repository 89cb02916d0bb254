<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.winnow</groupId>
    <artifactId>winnow-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>launcher</artifactId>
  <packaging>jar</packaging>
  <name>Winnow launcher</name>
  <description>Starts the window or a batch command, the same way on every system.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Main-Class>org.winnow.launcher.Launcher</Main-Class>
              <!-- The platform restarts only when the application's own class loader loaded it. -->
              <Class-Path>../platform/lib/boot.jar ../platform/lib/org-openide-modules.jar ../platform/lib/org-openide-util.jar ../platform/lib/org-openide-util-lookup.jar ../platform/lib/org-openide-util-ui.jar</Class-Path>
              <!-- What the NetBeans Platform reaches into, and native access for OpenBLAS. -->
              <Add-Opens>java.base/java.net java.base/java.lang java.base/java.security java.base/java.util java.desktop/javax.swing java.desktop/javax.swing.plaf.basic java.desktop/sun.awt.X11</Add-Opens>
              <Add-Exports>java.desktop/sun.awt java.desktop/com.apple.eio</Add-Exports>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
