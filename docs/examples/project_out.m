% Projects out the strongest spatial patterns of the marked artifacts.
%
%   winnow compare eeg.edf -o out --method mwf --method external:script=project_out.m,count=2
%
% @winnow name Project out
% @winnow parameter count = 1 in (1, 20) How many patterns go.

info = jsondecode(fileread('input.json'));
file = fopen('input.f32', 'r', 'ieee-le');
x = fread(file, [info.samples, Inf], 'float32');  % samples x channels, uV
fclose(file);
file = fopen('mask.f32', 'r', 'ieee-le');
mask = fread(file, Inf, 'float32');  % 1 artifact, 0 clean, NaN neither
fclose(file);
if sum(mask == 1) < 2
  error('There are no artifact marks.');
end

[vectors, ~] = svd(cov(x(mask == 1, :)));
patterns = vectors(:, 1:info.parameters.count);
cleaned = x - (x - mean(x)) * (patterns * patterns');

file = fopen('output.f32', 'w', 'ieee-le');
fwrite(file, cleaned, 'float32');
fclose(file);
