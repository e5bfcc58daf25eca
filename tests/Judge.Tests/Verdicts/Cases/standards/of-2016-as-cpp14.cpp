// Verdict: AC
// Options: --language cpp14
#include <algorithm>
#include <vector>
using namespace std;
int size = 3, data = 0;
long long plan_roller_coaster(vector<int> s, vector<int> t) { return size + data; }
