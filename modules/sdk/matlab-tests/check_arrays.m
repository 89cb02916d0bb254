function check_arrays(given)
    % winnow_clean, against SciPy's filter and the truth in given.
    data = given.data;
    warning('error', 'winnow:warning');

    volts = data * 1e-6;
    names = [{'Cz "ü" \'}, given.names(2:8)];
    types = [repmat({'eeg'}, 1, 7), {'EOG'}];
    cleaned = winnow_clean(volts, 128, 'highpass', 'unit', 'V', 'names', names, 'types', types, 'bads', names(1));
    assert(cleaned(2:7, :), given.whole(2:7, :) * 1e-6, 1e-10);
    assert(isequal(cleaned([1, 8], :), volts([1, 8], :)));

    cleaned = winnow_clean(single(reshape(data(1, :), 1, [], 4)), 128, 'highpass');
    assert(cleaned, single(given.quarters(1, :, :)), 1e-3);

    cleaned = winnow_clean(int16(data), 128, 'mwf:delay=0', 'marks', given.blinks);
    assert(isa(cleaned, 'double') && norm(cleaned - given.truth) < norm(data - given.truth) / 3);

    % The text comes back as it was typed, so no shell has read it.
    typed = 'it''s $HOME & `id` ü;%d';
    refuses(@() winnow_clean(data, 128, ['rereference:to=', typed]), typed);
    refuses(@() winnow_clean(data', 128, 'highpass'), 'Transpose');
    refuses(@() winnow_clean(data, 0, 'highpass'), 'samples per second');
    refuses(@() winnow_clean(data, 128, 'highpass', 'bad', 'Cz'), 'The names are');
    refuses(@() winnow_clean(data, 128, 'highpass', 'marks', 1:3), 'onset duration');
    setenv('WINNOW_HOME', pwd());
    refuses(@() winnow_clean(data, 128, 'highpass'), 'Winnow was not found');
end

function refuses(call, words)
    message = '';
    try
        call();
    catch problem;
        message = problem.message;
    end
    assert(~isempty(strfind(message, words)), 'expected "%s" in "%s"', words, message);
end
