using System.Text;
using CsCheck;
using Judge.Core;
using Judge.Core.Classes.Exports;
using Judge.Core.Classes.Rosters;
using Judge.Core.Files;
using Judge.Core.Records;

namespace Judge.Tests.Classes;

public sealed class RosterTests : IDisposable
{
    private const string Worksheet = """
        Identifier,Full name,Status,Group,Grade,Maximum Grade,Grade can be changed,Feedback comments
        Participant 1,Zoë Lee,Submitted for grading - 2 days late,Reds,GRADE,20.00,Yes,COMMENT
        Participant 2,Bo,Submitted for grading,Reds,3.00,20.00,No,

        """;

    private const string Gradebook = """
        Student,ID,SIS Login ID,Section,Quiz (11),Railroad (12),Current Score
        ,,,,Manual Posting,,
            Points Possible,,,,5.00,50.00,(read only)
        "Lee, Ann",7,alee,A,4.00,GRADE,80
        "Oz, Bo",8,boz,A,,EX,

        """;

    private readonly TempFolder folder = new();
    private readonly Heard heard = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(65001, true, ",", "\r\n", ".")]
    [InlineData(65001, false, ",", "\r", ".")]
    [InlineData(1252, false, ";", "\r\n", ",")]
    [InlineData(1200, true, "\t", "\r\n", ",")]
    public void A_worksheet_is_filled_in_and_stays_as_it_was_saved(
        int page, bool mark, string delimiter, string lineEnd, string point)
    {
        var encoding = page == 1252 ? LegacyText.Page(page) : Encoding.GetEncoding(page);
        var text = Worksheet.Replace(",", delimiter).Replace(".", point).ReplaceLineEndings(lineEnd);
        byte[] Saved(string grade, string comment) =>
        [
            .. mark ? encoding.Preamble : [],
            .. encoding.GetBytes(text.Replace("GRADE", grade).Replace("COMMENT", comment)),
        ];

        var roster = Read(Saved("", ""));

        roster.Students.Select(student => (student.Name, student.Id!, student.IsLate))
            .ShouldBe([("Zoë Lee", "1", true), ("Bo", "2", false)]);
        var alpha = page == 1252 ? "&#x3B1;" : "α";
        Fill(roster, 64).ShouldBe(Saved($"12{point}80", $"\"[Judge: 64 of 100 points. &lt;{alpha}&gt;.cs]\""));
        heard.Warnings[^1].ShouldEndWith($"takes no grade for Bo, who would get 12{point}80.");
    }

    [Theory]
    [InlineData("7", "\"Well\ndone, \"\"Zoë\"\"\"", "\"Well\ndone, \"\"Zoë\"\"\"")]
    [InlineData("B+", "[Judge: old] See me", "\"[Judge: 100 of 100 points. &lt;α&gt;.cs] See me\"")]
    public void The_words_of_a_teacher_stay_and_a_replaced_grade_is_told(string grade, string before, string after)
    {
        var filled = Fill(Read(Worksheet.Replace("GRADE", grade).Replace("COMMENT", before)), 100);

        Encoding.UTF8.GetString(filled).ShouldBe(Worksheet.Replace("GRADE", "20.00").Replace("COMMENT", after));
        heard.Warnings[0].ShouldBe($"the grade of Zoë Lee changes from {grade} to 20.00.");
    }

    [Fact]
    public void A_title_above_the_worksheet_and_a_total_below_it_are_no_students()
    {
        var roster = Read($"Class 3B\n\nName,Mr Oz\n{Worksheet}Total,,,,3\n");

        roster.Students.Select(student => student.Id).ShouldBe(["1", "2"]);
        roster.Gradebook.ShouldNotBeNull();
        heard.Warnings.ShouldHaveSingleItem().ShouldContain("row 7 was passed over: `Total`");
    }

    [Fact]
    public void Without_a_score_the_grade_stays() =>
        Encoding.UTF8.GetString(Fill(Read(Worksheet.Replace("GRADE", "7")), null)).ShouldContain("Reds,7,20.00");

    [Fact]
    public void A_worksheet_in_another_language_is_known_by_its_shape()
    {
        const string text = """
            ID;Vollständiger Name;Status;Bewertung;Bestwertung;Änderbar;Abgabe;Bewertet;Kommentar
            Teilnehmer/in5;Ann Lee;Abgegeben;GRADE;10,00;Ja;-;-;COMMENT
            """;

        var roster = Read(text.Replace("GRADE", "").Replace("COMMENT", ""));

        roster.Students.Select(student => (student.Name, student.Id!)).ShouldBe([("Ann Lee", "5")]);
        Encoding.UTF8.GetString(Fill(roster, 34)).ShouldContain("Abgegeben;3,40;10,00;Ja;-;-;\"[Judge: 34 of");
    }

    [Theory]
    [InlineData("railroad")]
    [InlineData("rail")]
    [InlineData("12")]
    public void A_Canvas_gradebook_is_filled_in_the_named_column_alone(string column) =>
        Encoding.UTF8.GetString(Fill(Read(Gradebook.Replace("GRADE", ""), column), 11))
            .ShouldBe(Gradebook.Replace("GRADE", "5.50"));

    [Theory]
    [InlineData(Gradebook, null, "--column. There are: Quiz (11) and Railroad (12).")]
    [InlineData(Gradebook, "exam", "--column `exam` fits no assignment")]
    [InlineData(Worksheet, "exam", "--column is for Canvas's gradebook")]
    [InlineData("Identifier,Grade,Maximum Grade\nParticipant 1,,ten", null, "row 2: the maximum grade must be")]
    [InlineData("name,id\n\"Ann,1\nBo,2\nCy,3\n", null, "row 2: a quotation mark is not closed")]
    [InlineData("name,id\n,\n", null, "names nobody")]
    [InlineData("", null, "names nobody")]
    public void A_bad_roster_is_refused_with_the_cause(string text, string? column, string cause) =>
        Should.Throw<BadInputException>(() => Read(text, column)).Message.ShouldContain(cause);

    [Theory]
    [InlineData("Ann Lee\nBo Oz\n", "lee_ann", "lee_ann=Ann Lee|=Bo Oz")]
    [InlineData("Lee, Ann\nOz, Bo\n", "hw3 Ann Lee final", "hw3 Ann Lee final=Lee Ann|=Oz Bo")]
    [InlineData("sep=;\nSurname;First name\nMüller;Zoë\nOz;Bo", "mullerzoe:7|cy:8", "mullerzoe=Zoë Müller|=Bo Oz|cy=")]
    [InlineData("Jméno;Adresa\nAnn Lee;al@example.org\nBo;b@example.org", "al", "al=Ann Lee|=Bo")]
    [InlineData("identifier,github_username,github_id,name\nAnn,al-9,5,\nBo,,,", "al-9", "al-9=Ann|=Bo")]
    [InlineData("name,id\nAnn,1\nAnn,2", "Ann:2", "=Ann|Ann=Ann")]
    [InlineData("Ann\nAnn\nBo", "Ann:1|Ann:2", "=Bo|Ann=|Ann=")]
    [InlineData("Ann Lee\nAnn Oz\nBo", "Ann|Bo", "=Ann Lee|=Ann Oz|Bo=Bo|Ann=")]
    [InlineData("name,mail\nDan Jo,dan@example.org\nBo,", "Dan Smith|Bo", "=Dan Jo|Bo=Bo|Dan Smith=")]
    [InlineData("Ann Lee\nBo", "Ann Lee Lopez|Bo", "=Ann Lee|Bo=Bo|Ann Lee Lopez=")]
    [InlineData("first name,last name\nAnn,Lee\nBo,Lee", "r_ann_lee|r_bo_lee", "r_ann_lee=Ann Lee|r_bo_lee=Bo Lee")]
    [InlineData("Li Wei\nWei Li", "wei_li|li_wei", "li_wei=Li Wei|wei_li=Wei Li")]
    [InlineData("name,login\nAnn,a-b\nBo,ab\nCy,cy", "ab|a-b|cy-1", "a-b=Ann|ab=Bo|cy-1=Cy")]
    [InlineData("name,id\nAnn,123456\nBo,2", "123456 rail|bo|bo_v2", "123456 rail=Ann|bo=Bo")]
    [InlineData(Worksheet, "Reds:2", "Reds=Zoë Lee|Reds=Bo")]
    [InlineData(Worksheet, "Zoë Lee:9|Robert:2", "=Zoë Lee|Robert=Bo|Zoë Lee=")]
    public void Each_student_gets_one_seat_and_nobody_is_guessed(string roster, string handins, string seats) =>
        string.Join('|', Seat(roster, handins).Select(seat => $"{seat.Handin?.Name}={seat.Enrolment?.Name}"))
            .ShouldBe(seats);

    [Fact]
    public void The_roster_of_another_class_is_refused() =>
        Should.Throw<BadInputException>(() => Seat(Worksheet, "Cy:9")).Message.ShouldContain("none of its students");

    [Fact]
    public void A_sheet_reads_back_as_it_was_written_and_changes_in_one_cell_alone() => Gen.Select(
        Gen.Select(Gen.String[Gen.Char["aé1 ,;\"\n"], 0, 5], Gen.Bool).Array[3].Array[1, 5],
        Gen.Char[",;\t"],
        Gen.OneOfConst("\n", "\r\n", "\r"),
        Gen.Int[0, 14]).Sample(
        (cells, delimiter, lineEnd, place) =>
        {
            var (row, column) = (place / 3 % cells.Length, place % 3);
            var sheet = Sheet.Parse(Write());

            Enumerable.Range(0, cells.Length).Select(sheet.Row)
                .ShouldBe(cells.Select(line => Array.ConvertAll(line, cell => cell.Item1.Trim())));
            cells[row][column] = ("a \"b\"", true);
            Encoding.UTF8.GetString(sheet.With([(row, column, "a \"b\"")])).ShouldBe(Write());

            string Write() => $"sep={delimiter}{lineEnd}"
                + string.Concat(cells.Select(line => string.Join(delimiter, line.Select(Quote)) + lineEnd));

            string Quote((string Text, bool Always) cell) =>
                cell.Always || cell.Text.AsSpan().ContainsAny($"{delimiter}\"\n")
                ? $"\"{cell.Text.Replace("\"", "\"\"")}\""
                : cell.Text;
        },
        seed: "0000000000aa",
        iter: 1000,
        threads: 1);

    private Roster Read(string text, string? column = null) => Read(Encoding.UTF8.GetBytes(text), column);

    private Roster Read(byte[] bytes, string? column = null) =>
        Roster.Read(folder.Write("roster.csv", bytes), column, heard.Warn);

    private List<Seat> Seat(string roster, string handins) => Seating.Of(
        new("", Platform.Moodle, [.. handins.Split('|').Select(text => text.Split(':'))
            .Select(parts => new Handin(parts[0], parts.ElementAtOrDefault(1), []))]),
        Read(roster));

    private byte[] Fill(Roster roster, int? score) => roster.Gradebook!.Fill(
        roster.Students.Select(student => (student.Row, new Student
        {
            Name = student.Name,
            Status = StudentStatus.Judged,
            Score = score,
            Late = false,
            Files = [],
            Note = "<α>.cs",
        })),
        maxScore: 100,
        heard.Warn);
}
