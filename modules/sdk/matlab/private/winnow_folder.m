function [folder, cleanup] = winnow_folder()
    % A new folder that only this user can read. It goes when cleanup does, also on Ctrl-C.
    folder = tempname();
    [made, reason] = mkdir(folder);
    if ~made
        error('winnow:failed', 'The temporary folder %s could not be made: %s', folder, reason);
    end
    cleanup = onCleanup(@() discard(folder));
    if ~ispc()
        winnow_shell('chmod', '700', folder);
    end
end

function discard(folder)
    if exist('OCTAVE_VERSION', 'builtin')
        confirm_recursive_rmdir(false, 'local');
    end
    rmdir(folder, 's');
end
