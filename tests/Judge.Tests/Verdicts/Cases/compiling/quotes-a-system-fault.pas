// Verdict: CE
{$fatal No space left on device}
begin end.
