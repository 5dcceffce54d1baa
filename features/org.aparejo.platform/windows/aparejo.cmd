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

chcp 65001 >nul
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.awt.headless=true -jar "%launcher%" -application org.aparejo.cli.application -data @none %*
exit /b %errorlevel%

:workbench
set "language="
if "%~1"=="--lang" set "language=-Daparejo.language=%~2 -Dosgi.nl=%~2"
start "" "%java%w" --enable-native-access=ALL-UNNAMED %language% -jar "%launcher%" %*
