@echo off
rem Starts Aparejo: the workbench with no command or with houses, else the command.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if exist "%~dp0jre\bin\java.exe" set "java=%~dp0jre\bin\java"
"%java%" --list-modules 2>nul | findstr /r "^java.base@1[7-9] ^java.base@[2-9][0-9]" >nul || goto nojava
set "workspace=%USERPROFILE%\Aparejo"
if defined APAREJO_WORKSPACE set "workspace=%APAREJO_WORKSPACE%"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"

set "first=%~1"
if "%~1"=="--lang" set "first=%~3"
if not defined first goto workbench
if /i "%first:~-5%"==".casa" goto workbench

set "compiler=-XX:TieredStopAtLevel=1"
for %%c in (retrofit wall) do if "%first%"=="%%c" set "compiler=-XX:+TieredCompilation"
if "%first%"=="portfolio" set "compiler=-XX:FreqInlineSize=50 -XX:InlineSmallCode=500"
set "collector=-XX:+UseSerialGC"
if "%first%"=="portfolio" set "collector=-XX:+UseParallelGC -Xmn128m -XX:MaxTenuringThreshold=1 -XX:MetaspaceSize=64m"
chcp 65001 >nul
"%java%" %compiler% %collector% -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow "-Daparejo.dropins=%workspace%\dropins" -jar "%launcher%" -application org.aparejo.cli.application -data @none %*
exit /b %errorlevel%

:nojava
echo Aparejo needs Java 17 or later. Install it, or name its folder in JAVA_HOME. 1>&2
echo Aparejo necesita Java 17 o posterior. Instale uno, o indique su carpeta en JAVA_HOME. 1>&2
exit /b 2

:workbench
set "preferred=%workspace%\.metadata\.plugins\org.aparejo.ui\language"
set "language=" & set "options="
if exist "%preferred%" set /p language=<"%preferred%"
if "%~1"=="--lang" set "language=%~2"
if defined language set "options=-Daparejo.language=%language% -Dosgi.nl=%language%"
start "" "%java%w" --enable-native-access=ALL-UNNAMED %options% -Dsun.misc.unsafe.memory.access=allow "-Daparejo.dropins=%workspace%\dropins" -jar "%launcher%" -data "%workspace%" %*
