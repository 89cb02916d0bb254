function answer = inputgui(varargin)
    % A user who types the variable ANSWER, or cancels if that is empty.
    answer = {};
    if ~isempty(getenv('ANSWER'))
        answer = {getenv('ANSWER')};
    end
end
