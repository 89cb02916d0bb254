function given = winnow_settings(pairs, allowed)
    % The name-value pairs of a call, with the defaults. Lists of text become rows of cells.
    given = struct('unit', 'uV', 'names', {{}}, 'types', {{}}, 'bads', {{}}, 'marks', [], ...
                   'resting', [], 'options', {{}});
    for at = 1:2:numel(pairs)
        if at == numel(pairs) || ~is_text(pairs{at}) || ~any(strcmpi(pairs{at}, allowed))
            error('winnow:input', 'After the chain come pairs of a name and a value. The names are %s.', ...
                  strjoin(allowed, ', '));
        end
        name = lower(char(pairs{at}));
        value = pairs{at + 1};
        if iscell(given.(name))
            if ~(is_text(value) || iscellstr(value))
                error('winnow:input', '%s must be a cell array of text.', name);
            end
            value = reshape(cellstr(value), 1, []);
        elseif is_text(value)
            value = char(value);
        end
        given.(name) = value;
    end
end

function yes = is_text(value)
    yes = ischar(value) || isa(value, 'string');
end
