@echo off
rem Starts Winnow. WINNOW_OPTS adds JVM options, and WINNOW_USERDIR moves the user directory.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A package has a Java of its own beside this folder, and uses no other.
if exist "%~dp0..\packaged" set "JAVA=%~dp0..\..\runtime\bin\java.exe"
set "BRIEF="
if "%~1"=="info" set "BRIEF=-XX:TieredStopAtLevel=1"
"%JAVA%" -XX:MaxRAMPercentage=50 -XX:+UseParallelGC -XX:NewSize=64m -XX:NewRatio=95 -XX:InlineSmallCode=500 %BRIEF% %WINNOW_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
if %ERRORLEVEL% equ 9009 echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b %ERRORLEVEL%
