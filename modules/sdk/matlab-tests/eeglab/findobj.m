function found = findobj(~, ~, tag)
    % The tag stands for the menu that has it.
    found = tag;
end
