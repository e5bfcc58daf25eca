// Verdict: WA
// Message: not text
Console.OpenStandardOutput().Write([0xC3, 0x28, 0x00, 0xFF, 0x1B]);
