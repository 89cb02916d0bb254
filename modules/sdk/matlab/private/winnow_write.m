function winnow_write(file, values, layout)
    % Writes little-endian numbers: as 'rows' of float64, or in their own order in a precision.
    [id, reason] = fopen(file, 'w', 'ieee-le');
    if id < 0
        error('winnow:failed', '%s could not be written: %s', file, reason);
    end
    cleanup = onCleanup(@() fclose(id)); %#ok<NASGU>
    if strcmp(layout, 'rows')
        count = 0;
        for row = 1:size(values, 1)
            count = count + fwrite(id, double(values(row, :)), 'float64');
        end
    else
        count = fwrite(id, values, layout);
    end
    if count ~= numel(values)
        error('winnow:failed', '%s could not be written. Check that its disk is not full.', file);
    end
end
