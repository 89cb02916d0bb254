@echo off
rem Runs the commands in a console. Winnow.exe has none, and is for the window.
"%~dp0..\app\bin\winnow.cmd" %*
