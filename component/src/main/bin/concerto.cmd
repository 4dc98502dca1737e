@echo off
rem Starts the concerto command on the JDK 25 in JAVA_HOME, or else on the java of the PATH.
setlocal
set "concerto_lib=%~dp0..\lib"
set "concerto_java=java"
if defined JAVA_HOME set "concerto_java=%JAVA_HOME%\bin\java.exe"

"%concerto_java%" --list-modules 2>nul | findstr /b /c:"java.base@25" >nul
if errorlevel 1 (
  echo error: Concerto needs JDK 25: install one, for example from https://adoptium.net, and set JAVA_HOME to it. 1>&2
  exit /b 1
)

set concerto_jit=
"%concerto_java%" --list-modules | findstr /b /c:"jdk.internal.vm.ci@" >nul
if not errorlevel 1 set concerto_jit=-XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI --upgrade-module-path "%concerto_lib%\compiler"

set "concerto_classes=%concerto_lib%\concerto\*"
set concerto_worker=
if "%~1"=="worker" set "concerto_classes=%concerto_classes%;%concerto_lib%\worker\*"
if "%~1"=="worker" set concerto_worker="@%~dp0worker.options"

"%concerto_java%" "@%~dp0jvm.options" %concerto_worker% %concerto_jit% --module-path "%concerto_lib%\truffle" %CONCERTO_JAVA_OPTS% -cp "%concerto_classes%" dev.concerto.launcher.Main %*
exit /b %errorlevel%
