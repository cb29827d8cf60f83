@echo off
rem Runs Geoconic from this checkout, and builds it first if the sources have changed.
rem The build is made from a copy of the sources, so it does not disturb Maven in the checkout.
setlocal DisableDelayedExpansion

set "root=%~dp0"
set "builds=%~dp0target\launcher"
set "work=%builds%\windows"
if not exist "%work%" mkdir "%work%"

rem Only one process at a time can hold the lock open; the others try again every second.
set "status="
set waited=0
:lock
2>nul (9>"%builds%\windows.lock" call :update)
if defined status goto :updated
set /a waited+=1
if %waited% gtr 1800 (
  echo geoconic: another build has held target\launcher\windows.lock for 30 minutes 1>&2
  exit /b 2
)
ping -n 2 127.0.0.1 >nul
goto :lock

:updated
if not "%status%"=="0" (
  type "%builds%\build.log" 1>&2
  echo geoconic: the build failed; it needs Maven and a JDK 17 or later 1>&2
  exit /b 2
)
rem Without "call", control passes on for good and the arguments are not expanded twice.
"%work%\cli\target\unpacked\unpacked\bin\geoconic.cmd" %*

:update
set status=0
for %%f in (pom.xml LICENSE) do (
  fc /b "%root%%%f" "%work%\%%f" >nul || del "%builds%\windows.built"
  copy /y "%root%%%f" "%work%" >nul
)
rem Robocopy's exit status is 0 only when there was nothing to copy or delete.
for %%m in (mesh geodesic plugin render samples cli bench) do (
  robocopy "%root%%%m" "%work%\%%m" /mir /xd target test >nul
  if errorlevel 1 del "%builds%\windows.built"
)
if exist "%builds%\windows.built" exit /b
call mvn -B -q -f "%work%\pom.xml" -Dquick -Dmaven.test.skip -Dunpacked -pl cli -am clean package ^
  <nul >"%builds%\build.log" 2>&1
set status=%errorlevel%
if "%status%"=="0" type nul >"%builds%\windows.built"
exit /b
