@echo off
rem Starts Aparejo: the workbench with no command or with houses, else the command.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"

set "first=%~1"
if "%~1"=="--lang" set "first=%~3"
if not defined first goto workbench
if /i "%first:~-5%"==".casa" goto workbench

set "compiler=-XX:TieredStopAtLevel=1"
for %%c in (retrofit wall portfolio) do if "%first%"=="%%c" set "compiler=-XX:+TieredCompilation"
chcp 65001 >nul
"%java%" %compiler% -XX:+UseSerialGC -Djava.awt.headless=true -jar "%launcher%" -application org.aparejo.cli.application -data @none %*
exit /b %errorlevel%

:workbench
set "workspace=%USERPROFILE%\Aparejo"
if defined APAREJO_WORKSPACE set "workspace=%APAREJO_WORKSPACE%"
set "preferred=%workspace%\.metadata\.plugins\org.aparejo.ui\language"
set "language=" & set "options="
if exist "%preferred%" set /p language=<"%preferred%"
if "%~1"=="--lang" set "language=%~2"
if defined language set "options=-Daparejo.language=%language% -Dosgi.nl=%language%"
start "" "%java%w" --enable-native-access=ALL-UNNAMED %options% -jar "%launcher%" -data "%workspace%" %*
