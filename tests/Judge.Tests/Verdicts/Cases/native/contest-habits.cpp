// Verdict: AC
// Debug: on stdout
// Debug: on stderr
#include <bits/stdc++.h>
#include "right.h"
using namespace std;
#define int long long
#define endl '\n'

static auto fast = ios::sync_with_stdio(false);

int plan_roller_coaster(vector<signed> s, vector<signed> t)
{
    cout << "on stdout" << endl;
    cerr << "on stderr" << endl;
    return right_answer(ssize(s), s.data(), t.data());
}

signed main() { return 1; }
