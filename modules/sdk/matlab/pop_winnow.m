function [EEG, com] = pop_winnow(EEG, chain, varargin)
    % POP_WINNOW  Remove artifacts from an EEGLAB dataset with a chain of Winnow's methods.
    %
    %   [EEG, com] = pop_winnow(EEG)          asks for the chain
    %   [EEG, com] = pop_winnow(EEG, 'highpass+adaptive-mwf')
    %   [EEG, com] = pop_winnow(EEG, chain, 'name', value, ...)
    %
    %   Winnow reads the dataset as it would a .set file, with its epochs, boundaries, events,
    %   channel types and locations. Only EEG.data changes. If it does, EEG.icaact is emptied, for
    %   EEGLAB to compute again, and EEG.saved becomes 'no'. com is the line for the history.
    %
    %   'bads'     The labels of the channels to leave alone
    %   'marks'    Artifacts as rows of [onset duration] in seconds from 0, or a file of marks
    %   'options'  Further options of the command line, as in {'--mark-events', 'blink'}
    %
    %   See also WINNOW_CLEAN.
    narginchk(1, Inf);
    com = '';
    if ~isstruct(EEG) || isempty(EEG) || ~all(isfield(EEG, {'data', 'srate'}))
        error('winnow:input', 'EEG must be an EEGLAB dataset. For an array, use winnow_clean.');
    end
    if nargin < 2
        chain = ask();
        if isempty(chain)
            return
        end
    end
    given = winnow_settings(varargin, {'bads', 'marks', 'options'});
    given.options = [given.options, strcat('--bad=', given.bads)];
    for index = 1:numel(EEG)
        EEG(index) = clean(EEG(index), chain, given);
    end
    typed = cellfun(@literal, [{chain}, varargin], 'UniformOutput', false);
    com = ['EEG = pop_winnow(EEG, ', strjoin(typed, ', '), ');'];
end

function chain = ask()
    controls = {{'style', 'text', 'string', 'Steps joined by +, as in highpass:hz=1+detect+mwf'}, ...
                {'style', 'edit', 'string', 'highpass+adaptive-mwf'}};
    answer = inputgui('geometry', {1, 1}, 'uilist', controls, ...
                      'helpcom', 'pophelp(''pop_winnow'');', 'title', 'Clean with Winnow -- pop_winnow()');
    chain = '';
    if ~isempty(answer)
        chain = strtrim(answer{1});
    end
end

function EEG = clean(EEG, chain, given)
    if ~(isnumeric(EEG.data) && isreal(EEG.data)) || isempty(EEG.data)
        error('winnow:input', 'EEG.data holds no samples. Load them with eeg_checkset(EEG, ''loaddata'').');
    end
    [folder, cleanup] = winnow_folder(); %#ok<ASGLU>
    save_set(folder, EEG);
    request.recording.file = 'recording.set';
    [cleaned, reply] = winnow_run(folder, request, EEG.data, chain, given);
    if ~isempty(reply.reference)
        warning('winnow:warning', ['The reference is now %s, but EEG.ref and any ICA still describe the earlier ', ...
                                   'one. pop_reref keeps them true.'], reply.reference);
    end
    if ~isempty(reply.changed)
        EEG.data = cleaned;
        if isfield(EEG, 'icaact')
            EEG.icaact = [];
        end
        if isfield(EEG, 'saved')
            EEG.saved = 'no';
        end
    end
end

function save_set(folder, dataset)
    % Only what Winnow reads: the rest may be large, or hold objects.
    wanted = {'setname', 'nbchan', 'pnts', 'trials', 'srate', 'xmin', 'xmax', 'chanlocs', 'chaninfo', 'ref', ...
              'event', 'epoch', 'icaweights', 'icasphere', 'icawinv', 'icachansind', 'reject', 'etc'};
    EEG = rmfield(dataset, setdiff(fieldnames(dataset), wanted));
    if isfield(EEG, 'etc') && isstruct(EEG.etc)
        EEG.etc = rmfield(EEG.etc, setdiff(fieldnames(EEG.etc), {'winnow', 'ic_classification'}));
    end
    shape = {'nbchan', 'pnts', 'trials'};
    for side = 1:3
        if isfield(EEG, shape{side}) && ~isequal(EEG.(shape{side}), size(dataset.data, side))
            error('winnow:input', 'EEG.%s does not fit the size of EEG.data. Run eeg_checkset first.', shape{side});
        end
        EEG.(shape{side}) = size(dataset.data, side);
    end
    EEG.data = 'recording.fdt';
    save(fullfile(folder, 'recording.set'), 'EEG', '-v7');
    winnow_write(fullfile(folder, 'recording.fdt'), dataset.data, 'float32');
end

function code = literal(value)
    % Code of one line that gives the value back.
    if iscell(value) || (isa(value, 'string') && ~isscalar(value))
        items = cellfun(@literal, cellstr(value), 'UniformOutput', false);
        code = ['{', strjoin(reshape(items, 1, []), ', '), '}'];
    elseif isnumeric(value)
        code = mat2str(value, 17);
    elseif any(double(char(value)) < 32)
        code = ['char(', mat2str(double(char(value))), ')'];
    else
        code = ['''', strrep(char(value), '''', ''''''), ''''];
    end
end
