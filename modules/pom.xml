<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.winnow</groupId>
    <artifactId>winnow-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>modules</artifactId>
  <packaging>pom</packaging>
  <name>Winnow modules</name>
  <description>Everything that is compiled into Winnow, and what tests it.</description>

  <modules>
    <module>libraries/ejml</module>
    <module>libraries/jfreechart</module>
    <module>libraries/gson</module>
    <module>api</module>
    <module>numerics</module>
    <module>fakes</module>
    <module>engine</module>
    <module>testkit</module>
    <module>golden</module>
    <module>formats</module>
    <module>readers/fif</module>
    <module>readers/xdf</module>
    <module>readers/gdf</module>
    <module>readers/egi</module>
    <module>readers/neuroscan</module>
    <module>readers/fieldtrip</module>
    <module>charts</module>
    <module>evaluation</module>
    <module>methods/mwf</module>
    <module>methods/star</module>
    <module>methods/cca-eemd</module>
    <module>methods/wptica</module>
    <module>methods/wptemd</module>
    <module>methods/adaptive-mwf</module>
    <module>methods/preprocess</module>
    <module>methods/ica</module>
    <module>methods/bss-cca</module>
    <module>methods/wica</module>
    <module>methods/faster</module>
    <module>methods/sns</module>
    <module>methods/asr</module>
    <module>methods/regression</module>
    <module>methods/external</module>
    <module>plugins</module>
    <module>cli</module>
    <module>launcher</module>
    <module>workbench</module>
    <module>verification</module>
    <module>benchmarks</module>
  </modules>
</project>
