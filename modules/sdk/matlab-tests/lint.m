function lint()
    % Parses every .m file of the SDK, and fails on any warning, such as syntax that MATLAB lacks.
    sdk = fileparts(fileparts(mfilename('fullpath')));
    files = glob({[sdk, '/matlab*/*.m'], [sdk, '/matlab*/*/*.m']});
    assert(~isempty(files));
    usual = warning();
    warning('on', 'all');
    warning('off', 'Octave:single-quote-string');
    lastwarn('');
    for at = 1:numel(files)
        feval('__parse_file__', files{at});
    end
    said = lastwarn();
    warning(usual);
    assert(isempty(said), 'Octave warns of the files above.');
end
