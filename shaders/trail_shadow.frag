#version 300 es
// The sun's view needs depths alone.

void main() {}
