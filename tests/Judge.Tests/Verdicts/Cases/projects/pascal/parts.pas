unit Parts;
interface
const Three = 3;
implementation
end.
