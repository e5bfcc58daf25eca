namespace Parts { class Three { public const long Value = 3; } }
partial class Railroad { const int Zero = 0; }
