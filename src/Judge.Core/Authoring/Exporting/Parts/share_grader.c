/*
 * Grades a group whose tests were each given a share from 0 to 1.
 * Arguments: the group's points; then "min" for the least share, or "sum" for the mean.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int count, char **arguments)
{
    if (count != 3)
        return 1;
    int is_min = strcmp(arguments[2], "min") == 0, tests = 0, accepted = 0;
    char verdict[8], failure[8] = "";
    double share, least = 1, total = 0;
    for (; scanf("%7s %lf", verdict, &share) == 2; tests++) {
        if (strcmp(verdict, "AC") == 0) {
            accepted++;
            total += share;
            least = share < least ? share : least;
        } else if (failure[0] == '\0') {
            strcpy(failure, verdict);
        }
    }
    if (tests == 0)
        return 1;
    if (is_min ? accepted < tests : accepted == 0)
        printf("%s 0\n", failure);
    else
        printf("AC %.6f\n", atof(arguments[1]) * (is_min ? least : total / tests));
    return 0;
}
