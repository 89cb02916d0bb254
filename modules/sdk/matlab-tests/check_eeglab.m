function check_eeglab(given)
    % The plugin, with the stand-ins of the folder eeglab in place of EEGLAB's window.
    warning('off', 'Octave:shadowed-function');
    addpath(fullfile(fileparts(mfilename('fullpath')), 'eeglab'));
    warning('error', 'winnow:warning');
    before = dataset(given);

    EEG = before;
    item = menu();
    LASTCOM = '';
    setenv('ANSWER', '');
    eval(item.callback);
    assert(isequal(EEG, before) && isempty(LASTCOM));

    setenv('ANSWER', 'highpass');
    eval(item.callback);
    assert(LASTCOM, 'EEG = pop_winnow(EEG, ''highpass'');');
    assert(EEG.data(1:7, :), single(given.quarters(1:7, :)), 1e-3);
    assert(isequal(EEG.data(8, :), before.data(8, :)) && isempty(EEG.icaact) && strcmp(EEG.saved, 'no'));
    changed = {'data', 'icaact', 'saved'};
    assert(isequal(rmfield(EEG, changed), rmfield(before, changed)));

    % Epochs, and a history line that gives the same again.
    before.data = reshape(given.data, 8, [], 4);
    [before.pnts, before.trials, before.event] = deal(640, 4, []);
    [first, line] = pop_winnow(before, 'highpass', 'bads', {'it''s'}, 'marks', [1 / 3, 1]);
    assert(first.data(2:7, :, :), given.quarters(2:7, :, :), 1e-4);
    assert(isequal(first.data(1, :), given.data(1, :)));
    EEG = before;
    eval(line);
    assert(isequal(EEG, first));

    % The first label is no site, so only its location lets it be interpolated.
    warning('on', 'winnow:warning');
    EEG = pop_winnow(before, 'interpolate+rereference', 'bads', {'it''s'});
    assert(mean(EEG.data(1:7, :)), zeros(1, 2560), 1e-4);
    assert(~isempty(strfind(lastwarn(), 'The reference is now average')));
end

function item = menu()
    version = eegplugin_winnow(0, struct('no_check', ''), struct('new_and_hist', ''));
    item = uimenu();
    assert(strncmp(version, 'winnow', 6) && strcmp(item.parent, 'tools'));
end

function EEG = dataset(given)
    EEG = struct('setname', 'test', 'data', single(given.data), 'srate', 128, 'nbchan', 8, 'pnts', 2560, ...
                 'trials', 1, 'xmin', 0, 'ref', 'common', 'saved', 'yes', 'history', '', ...
                 'icaweights', eye(8), 'icasphere', eye(8), 'icawinv', eye(8), 'icachansind', 1:8, ...
                 'icaact', single(given.data), 'etc', struct('own', @sin));
    EEG.chanlocs = struct('labels', [{'it''s'}, given.names(2:8)], 'type', [repmat({'EEG'}, 1, 7), {'EOG'}], ...
                          'theta', {-18, 18, -39, 39, -90, 90, -162, 162}, ...
                          'radius', {0.51, 0.51, 0.33, 0.33, 0.26, 0.26, 0.51, 0.51});
    EEG.event = struct('type', {'boundary', 'boundary', 'boundary', 7}, 'latency', {640.5, 1280.5, 1920.5, 2000});
end
