// The rule of checker/Checker.cs as a Kattis output validator, for `judge export`, which tries the two side by side.
// With the argument zero_or_not, any positive integer will do for a positive minimum.
#include <charconv>
#include <fstream>
#include <iostream>
#include <optional>
#include <string>

namespace {

constexpr int accepted = 42, refused = 43, failed = 1;

// One 64-bit integer, with no plus sign and no zero before it.
std::optional<long long> read_only_number(std::istream &text)
{
    std::string token, more;
    if (!(text >> token) || text >> more)
        return std::nullopt;
    if (token.rfind("\xEF\xBB\xBF", 0) == 0)
        token.erase(0, 3);
    long long value = 0;
    std::from_chars(token.data(), token.data() + token.size(), value);
    return token == std::to_string(value) ? std::optional(value) : std::nullopt;
}

} // namespace

int main(int count, char **arguments)
{
    if (count < 4)
        return failed;
    std::ifstream answer_file(arguments[2]);
    const auto minimum = read_only_number(answer_file), given = read_only_number(std::cin);
    if (!minimum)
        return failed;
    const bool any_positive_will_do = count > 4 && std::string(arguments[4]) == "zero_or_not" && *minimum > 0;
    if (given && (any_positive_will_do ? *given > 0 : *given == *minimum))
        return accepted;
    std::ofstream(std::string(arguments[3]) + "/judgemessage.txt")
        << "expected " << (any_positive_will_do ? "any positive integer" : std::to_string(*minimum)) << ", but got "
        << (given ? std::to_string(*given) : "no plain 64-bit integer") << ".\n";
    return refused;
}
