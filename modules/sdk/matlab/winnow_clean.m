function cleaned = winnow_clean(data, rate, chain, varargin)
    % WINNOW_CLEAN  Remove artifacts from EEG with a chain of Winnow's methods.
    %
    %   cleaned = winnow_clean(data, rate, 'highpass+adaptive-mwf')
    %   cleaned = winnow_clean(data, rate, chain, 'name', value, ...)
    %
    %   data is channels x samples, or channels x samples x epochs, in microvolts. rate is in Hz.
    %   The result has the same size and class, but integers become double. Samples that no step
    %   touched keep every bit. A chain that resamples, crops or picks is refused.
    %
    %   'unit'     'uV' (default), 'mV', 'V' or 'nV'
    %   'names'    A name for each channel. Default: Ch1, Ch2, ...
    %   'types'    For each channel eeg, eog, ecg, emg, trigger or misc. Default: its name decides
    %   'bads'     The names of the channels to leave alone
    %   'marks'    Artifacts as rows of [onset duration] in seconds from 0, or a file of marks
    %   'resting'  Resting EEG with the same channels, rate and unit
    %   'options'  Further options of the command line, as in {'--positions', 'cap.locs'}
    %
    %   See also POP_WINNOW.
    narginchk(3, Inf);
    given = winnow_settings(varargin, {'unit', 'names', 'types', 'bads', 'marks', 'resting', 'options'});
    if ~(isnumeric(rate) && isscalar(rate) && isreal(rate) && isfinite(rate) && rate > 0)
        error('winnow:input', 'rate must be the samples per second, as in 250.');
    end
    check_samples(data, 'data');
    channels = describe_channels(size(data, 1), given);

    [folder, cleanup] = winnow_folder(); %#ok<ASGLU>
    request.recording = describe(data, rate, channels);
    if ~isempty(given.resting)
        check_samples(given.resting, 'resting');
        if size(given.resting, 1) ~= size(data, 1)
            error('winnow:input', 'resting must have the same %d channels as data.', size(data, 1));
        end
        request.resting = describe(given.resting, rate, channels);
        winnow_write(fullfile(folder, 'resting.f64'), given.resting, 'rows');
    end
    cleaned = winnow_run(folder, request, data, chain, given);
end

function check_samples(data, name)
    if ~(isnumeric(data) && isreal(data)) || issparse(data) || isempty(data) || ndims(data) > 3
        error('winnow:input', '%s must be a full, real array of channels x samples (x epochs).', name);
    end
    if size(data, 1) > size(data, 2)
        error('winnow:input', '%s has %d channels of %d samples. Transpose it: channels are rows.', ...
              name, size(data, 1), size(data, 2));
    end
end

function described = describe(data, rate, channels)
    described.rate = double(rate);
    described.samples = size(data, 2) * size(data, 3);
    described.epoch = size(data, 2) * (size(data, 3) > 1);
    described.channels = channels;
end

function channels = describe_channels(count, given)
    names = given.names;
    if isempty(names)
        names = arrayfun(@(row) sprintf('Ch%d', row), 1:count, 'UniformOutput', false);
    end
    if numel(names) ~= count || numel(unique(names)) ~= count
        error('winnow:input', 'names must have a different name for each of the %d channels.', count);
    end
    known = {'eeg', 'eog', 'ecg', 'emg', 'trigger', 'misc'};
    if ~isempty(given.types) && (numel(given.types) ~= count || ~all(ismember(lower(given.types), known)))
        error('winnow:input', 'types must have one of %s for each of the %d channels.', strjoin(known, ', '), count);
    end
    if ~all(ismember(given.bads, names))
        error('winnow:input', 'bads must be among the names: %s.', strjoin(names, ', '));
    end
    if ~any(strcmp(given.unit, {'uV', 'mV', 'V', 'nV'}))
        error('winnow:input', 'unit must be uV, mV, V or nV.');
    end
    channels = cell(1, count);
    for row = 1:count
        channels{row} = struct('name', names{row}, 'unit', given.unit, 'bad', any(strcmp(names{row}, given.bads)));
        if ~isempty(given.types)
            channels{row}.type = upper(given.types{row});
        end
    end
end
