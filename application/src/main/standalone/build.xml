<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the distribution in ${target}/dist with a Java of its own. Maven's profile `standalone` calls this. -->
<project name="standalone" default="archive">
  <property name="work" location="${target}/standalone"/>
  <property name="top" location="${work}/winnow"/>
  <!-- All of java.se, for plugins; then what the platform, the libraries, HTTPS, old files' text and screen readers need. -->
  <property name="modules"
      value="java.se,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs,jdk.crypto.ec,jdk.charsets,jdk.accessibility"/>

  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
  <condition property="windows"><equals arg1="${system}" arg2="windows"/></condition>
  <condition property="macos"><equals arg1="${system}" arg2="macos"/></condition>
  <condition property="linux"><equals arg1="${system}" arg2="linux"/></condition>
  <property name="archive" location="${target}/winnow-${version}-${system}-${os.arch}"/>

  <!-- Where jpackage puts the distribution, seen from the top of the archive. -->
  <condition property="app" value="app"><isset property="windows"/></condition>
  <condition property="app" value="Winnow.app/Contents/app" else="lib/app"><isset property="macos"/></condition>
  <!-- macOS refuses a version that starts with 0. Winnow itself shows the true one. -->
  <condition property="app.version" value="1" else="${version}"><isset property="macos"/></condition>

  <target name="runtime">
    <delete dir="${work}" removeNotFollowedSymlinks="true"/>
    <!-- bin/java stays: the scripts and a restart of the window need it. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules ${modules} --no-header-files --no-man-pages"/>
      <arg value="--output"/>
      <arg file="${work}/runtime"/>
    </exec>
    <!-- jlink leaves out the archive of the JDK's own classes, without which every start is slower. -->
    <exec executable="${work}/runtime/bin/java" failonerror="true" outputproperty="dumped">
      <arg value="-Xshare:dump"/>
    </exec>
    <!-- jlink brings each module's notices. Debian keeps the licence itself elsewhere. -->
    <copy todir="${work}/runtime/legal" flatten="true">
      <fileset dir="${java.home}" includes="NOTICE,docs/copyright"/>
      <fileset dir="/usr/share/common-licenses" includes="GPL-2" erroronmissingdir="false"/>
    </copy>
    <fail message="The JDK in ${java.home} has no text of its licence to ship. Build with another, such as Temurin.">
      <condition>
        <resourcecount count="0">
          <fileset dir="${work}/runtime/legal" includes="java.base/LICENSE,copyright"/>
        </resourcecount>
      </condition>
    </fail>
  </target>

  <target name="image" depends="runtime">
    <copy todir="${work}/input"><fileset dir="${target}/dist/winnow"/></copy>
    <chmod file="${work}/input/bin/winnow" perm="755"/>
    <echo file="${work}/input/packaged" message="This file tells the scripts in bin to use the Java in ../runtime.${line.separator}"/>
    <condition property="icon" value="--icon &quot;${basedir}/../branding/src/main/nbm-branding/core/core.jar/org/netbeans/core/startup/frame256.png&quot;" else="">
      <isset property="linux"/>
    </condition>
    <exec executable="${java.home}/bin/jpackage" dir="${work}" failonerror="true">
      <arg line="--type app-image --name Winnow --app-version ${app.version} ${icon}"/>
      <arg line="--input input --main-jar lib/launcher.jar --runtime-image runtime --dest image"/>
      <!-- As in bin/winnow. -->
      <arg line="--java-options '-XX:MaxRAMPercentage=50 -XX:+UseParallelGC -XX:NewSize=64m -XX:NewRatio=95 -XX:InlineSmallCode=500'"/>
    </exec>
    <condition property="image" value="image" else="image/Winnow"><isset property="macos"/></condition>
    <move file="${work}/${image}" tofile="${top}"/>
    <!-- jpackage puts every jar on the class path. The platform needs -jar, for the manifest's sake and to load its modules itself. -->
    <replaceregexp file="${top}/${app}/Winnow.cfg" flags="gm" match="^app\.classpath=.*\R" replace=""/>
    <replace file="${top}/${app}/Winnow.cfg" failOnNoReplacements="true"
        token="app.mainclass=org.winnow.launcher.Launcher" value="app.mainjar=$APPDIR/lib/launcher.jar"/>
  </target>

  <!-- That change broke the seal, and macOS calls such an application damaged. This names no signer. -->
  <target name="seal" depends="image" if="macos">
    <exec executable="codesign" dir="${top}" failonerror="true">
      <arg line="--force --deep --sign - Winnow.app"/>
    </exec>
  </target>

  <!-- The top of either archive has bin/winnow, as the zip's does, so the manual and the clients hold for both. -->
  <target name="zip" depends="image" if="windows">
    <copy file="src/main/standalone/winnow.cmd" todir="${top}/bin"/>
    <copy todir="${top}">
      <fileset dir="${top}/${app}" includes="README.md,LICENSE,docs/**,licenses/**,sdk/**"/>
    </copy>
    <zip destfile="${archive}.zip" basedir="${work}" includes="winnow/**"/>
  </target>

  <target name="tar" depends="seal" unless="windows">
    <mkdir dir="${top}/bin"/>
    <symlink link="${top}/bin/winnow" resource="../${app}/bin/winnow"/>
    <exec executable="ln" dir="${top}" failonerror="true">
      <arg line="-s ${app}/README.md ${app}/LICENSE ${app}/docs ${app}/licenses ${app}/sdk ."/>
    </exec>
    <!-- Ant's own tar would lose links and permissions. -->
    <exec executable="tar" dir="${work}" failonerror="true">
      <arg value="-czf"/>
      <arg file="${archive}.tar.gz"/>
      <arg value="winnow"/>
    </exec>
  </target>

  <target name="archive" depends="zip,tar"/>
</project>
