function [data, reply] = winnow_run(folder, request, data, chain, given)
    % Has Winnow clean data, which request describes, and passes on its warnings and errors.
    if ~((ischar(chain) && isrow(chain)) || (isa(chain, 'string') && isscalar(chain)))
        error('winnow:input', 'chain must be text, such as ''highpass+adaptive-mwf''.');
    end
    launcher = winnow_launcher();
    request.version = 1;
    request.chain = char(chain);
    request.badFlag = '''bads''';
    request.options = [given.options, marks_option(folder, given.marks)];
    samples = fullfile(folder, 'recording.f64');
    winnow_write(samples, data, 'rows');
    winnow_write(fullfile(folder, 'request.json'), unicode2native(jsonencode(request), 'UTF-8'), 'uint8');

    [status, output] = winnow_shell(launcher, 'serve', folder);
    answer = fullfile(folder, 'reply.json');
    if status ~= 0 || ~isfile(answer)
        error('winnow:failed', 'Winnow (%s) ended with status %d.\n%s', launcher, status, output);
    end
    reply = jsondecode(native2unicode(read(answer, 0, Inf, '*uint8'), 'UTF-8'));
    for at = 1:numel(reply.warnings)
        warning('winnow:warning', '%s', reply.warnings{at});
    end
    if isfield(reply, 'error')
        error('winnow:failed', '%s', reply.error);
    end
    if isinteger(data)
        data = double(data);
    end
    count = numel(data) / size(data, 1);
    for row = reshape(reply.changed, 1, [])
        data(row + 1, :) = read(samples, 8 * row * count, count, 'float64');
    end
end

function option = marks_option(folder, marks)
    option = {};
    if isempty(marks)
        return
    elseif ischar(marks)
        file = marks;
    elseif isnumeric(marks) && isreal(marks) && ismatrix(marks) && size(marks, 2) == 2
        file = fullfile(folder, 'marks.tsv');
        rows = sprintf('%.17g\t%.17g\tartifact\n', double(marks).');
        winnow_write(file, [sprintf('onset\tduration\ttrial_type\n'), rows], 'uint8');
    else
        error('winnow:input', 'marks must be rows of [onset duration] in seconds, or the name of a file.');
    end
    option = {['--marks=', file]};
end

function values = read(file, offset, count, precision)
    id = fopen(file, 'r', 'ieee-le');
    cleanup = onCleanup(@() fclose(id)); %#ok<NASGU>
    fseek(id, offset, 'bof');
    values = fread(id, count, precision).';
end
