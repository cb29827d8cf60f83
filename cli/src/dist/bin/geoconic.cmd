@echo off
rem Runs Geoconic on the Java in JAVA_HOME, or else the one on the PATH.
rem JAVA_OPTS holds flags for it: "set JAVA_OPTS=-Xmx8g" gives it 8 GB of memory.
setlocal DisableDelayedExpansion

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" (
  echo geoconic: Java 17 or later is needed: install it, or set JAVA_HOME to its folder 1>&2
  exit /b 2
)

rem LWJGL uses sun.misc.Unsafe, which Java 24 and later would warn of.
set "flags=-XX:MaxRAMPercentage=70 -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow"
"%java%" -Xlog:disable %flags% %JAVA_OPTS% -jar "%~dp0..\lib\geoconic-cli.jar" %*
exit /b %errorlevel%
