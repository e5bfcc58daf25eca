// The rule of code/Validator.cs as a Kattis input validator, for `judge export`. Its argument is the greatest n.
#include <cstdio>
#include <cstdlib>

namespace {

constexpr int valid = 42, invalid = 43;
constexpr long long max_speed = 1'000'000'000;

[[noreturn]] void refuse(const char *what)
{
    std::fprintf(stderr, "%s is not as the statement says.\n", what);
    std::exit(invalid);
}

// A positive number with no zero before it, and then exactly one given character.
long long read_number(const char *name, long long least, long long most, char end)
{
    long long value = 0;
    int next = getchar_unlocked();
    for (; next >= '0' && next <= '9'; next = getchar_unlocked()) {
        value = 10 * value + (next - '0');
        if (value == 0 || value > most)
            refuse(name);
    }
    if (value < least || next != end)
        refuse(name);
    return value;
}

} // namespace

int main(int count, char **arguments)
{
    const long long n = read_number("n", 2, count > 1 ? std::atoll(arguments[1]) : 200'000, '\n');
    for (long long i = 0; i < n; i++) {
        read_number("s", 1, max_speed, ' ');
        read_number("t", 1, max_speed, '\n');
    }
    if (getchar_unlocked() != EOF)
        refuse("The end");
    return valid;
}
