function launcher = winnow_launcher()
    % That of WINNOW_HOME, of the Winnow that these files lie in, or on the PATH.
    name = 'winnow';
    if ispc()
        name = 'winnow.cmd';
    end
    built = fullfile('application', 'target', 'dist', 'winnow', 'bin');
    home = getenv('WINNOW_HOME');
    if isempty(home)
        above = fileparts(fileparts(fileparts(fileparts(mfilename('fullpath')))));
        places = strsplit(getenv('PATH'), pathsep());
        if isfolder(fullfile(above, 'sdk', 'matlab'))
            places = [{fullfile(above, 'bin'), fullfile(fileparts(above), built)}, places];
        end
    else
        places = {fullfile(home, 'bin'), fullfile(home, built)};
    end
    for at = find(~cellfun(@isempty, places))
        launcher = fullfile(places{at}, name);
        if isfile(launcher)
            return
        end
    end
    error('winnow:failed', ['Winnow was not found (WINNOW_HOME is ''%s''). Name the folder that it was ', ...
                            'unpacked to, with setenv(''WINNOW_HOME'', folder).'], home);
end
