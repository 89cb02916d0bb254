function [status, output] = winnow_shell(program, word, folder)
    % Runs a program with a fixed word and a folder. The paths reach the shell as variables, whose
    % values it takes as text, so no character in them needs quoting.
    setenv('WINNOW_PROGRAM', program);
    setenv('WINNOW_FOLDER', folder);
    cleanup = onCleanup(@forget); %#ok<NASGU>
    if ispc()
        % cmd strips the outer quotes of a line that starts with one.
        command = ['<nul "%WINNOW_PROGRAM%" ', word, ' "%WINNOW_FOLDER%"'];
    else
        command = ['"$WINNOW_PROGRAM" ', word, ' "$WINNOW_FOLDER" </dev/null'];
    end
    if exist('OCTAVE_VERSION', 'builtin')
        % MATLAB takes in standard error by itself, and its shell may be one without this syntax.
        command = [command, ' 2>&1'];
    end
    [status, output] = system(command);
end

function forget()
    setenv('WINNOW_PROGRAM', '');
    setenv('WINNOW_FOLDER', '');
end
