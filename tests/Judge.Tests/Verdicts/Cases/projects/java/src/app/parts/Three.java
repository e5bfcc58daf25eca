package app.parts;

public class Three { public int value = 3; }
