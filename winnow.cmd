@echo off
rem Runs Winnow from a checkout, building it first if the build is missing or stale.
setlocal
pushd "%~dp0"
powershell -NoProfile -Command "$s = Get-Item application/target/dist/built -ErrorAction SilentlyContinue; if (-not $s -or (Get-ChildItem pom.xml,README.md,docs,modules,branding,nbm-repo,application -Recurse -File | Where-Object { $_.LastWriteTime -gt $s.LastWriteTime -and $_.FullName -notmatch '\\(target|test|__pycache__)\\' })) { exit 1 }"
if errorlevel 1 call mvn -B -q -Dquick -Dmaven.test.skip package 1>&2
set BUILD=%ERRORLEVEL%
popd
if not %BUILD% equ 0 exit /b 1
"%~dp0application\target\dist\winnow\bin\winnow.cmd" %*
