<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.winnow</groupId>
    <artifactId>winnow-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>branding</artifactId>
  <packaging>nbm</packaging>
  <name>Winnow branding</name>
  <description>Name, splash, icons and look and feel.</description>
</project>
