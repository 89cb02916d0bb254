function version = eegplugin_winnow(fig, try_strings, catch_strings)
    % EEGPLUGIN_WINNOW  Add Tools > Clean with Winnow to EEGLAB, which calls this when it starts.
    %
    %   See also POP_WINNOW.
    narginchk(3, 3);
    version = 'winnow0.2.0';
    callback = [try_strings.no_check, '[EEG, LASTCOM] = pop_winnow(EEG);', catch_strings.new_and_hist];
    uimenu(findobj(fig, 'tag', 'tools'), 'label', 'Clean with Winnow', 'separator', 'on', ...
           'userdata', 'startup:off;continuous:on;epoch:on;study:off', 'callback', callback);
end
