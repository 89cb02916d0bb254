function item = uimenu(varargin)
    % Notes a menu item, and with no arguments gives the last.
    persistent last
    if nargin > 0
        last = struct('parent', varargin{:});
    end
    item = last;
end
