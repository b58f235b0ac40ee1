namespace PiHarness.Sharing.Tests;

public sealed class ShardTests : IDisposable
{
    private readonly UserFolder _user = NewSuite();

    public void Dispose() => _user.Dispose();

    [Theory]
    [InlineData("lab --tier full", 3, 1)]
    [InlineData("lab --seed 5 --set trials=9", 2, 0)]
    [InlineData("lab/swept --seed 5 --require-golden", 5, 1)]
    [InlineData("lab/walking failing", 2, 3)]
    public void Merged_shards_give_every_file_and_the_exit_code_of_one_process(string arguments, int count, int code)
    {
        _user.Scenario("failing", Failing);
        _user.Type($"run {arguments} --no-cache --out whole").ExitsWith(code);

        var folders = Enumerable.Range(1, count).Reverse().Select(number => Shard(number, count, arguments)).ToList();
        var merged = _user.Type($"merge {string.Join(' ', folders)} --out merged").ExitsWith(code);

        Assert.Equal(_user.Outputs("whole"), _user.Outputs("merged"));
        Assert.Equal(_user.Read("merged/results.json"), merged.Output);
    }

    [Fact]
    public void Units_are_dealt_evenly_by_cost_and_alike_in_any_order_and_on_any_number_of_threads()
    {
        _user.Scenario("large", Turntable + "trials: 30000");
        _user.Scenario(
            "small", Turntable + $"trials: 4000\nsweep: {{ step: [{string.Join(", ", Enumerable.Range(80, 10))}] }}");
        List<Outcome> Deal(string arguments) =>
            [.. Enumerable.Range(1, 2).Select(number => _user.Type($"run {arguments} --shard {number}/2").ExitsWith(0))];
        static string Units(Outcome shard) => string.Join(' ', shard.Rows.Select(row => $"{row["name"]}:{row["units"]}").Order());

        var shards = Deal("large small --threads 1");

        Assert.Equal(["large:1 small:3", "large:0 small:7"], shards.Select(Units));
        Assert.Equal(shards.Select(Units), Deal("small large --threads 3").Select(Units));
        Assert.Equal(1, shards[0].Rows.Sum(row => row.Number("cost")) / shards[1].Rows.Sum(row => row.Number("cost")), 0.15);
    }

    [Fact]
    public void A_missing_or_doubled_shard_is_refused_by_name()
    {
        Array.ForEach([1, 2, 3], number => Shard(number, 3, "lab/walking"));

        _user.Type("merge s1 s3").IsRefused("shard 2/3 is missing");
        _user.Type("merge s2").IsRefused("shards 1/3, 3/3 are missing");
        _user.Type("merge s1 s2 s3 s2").IsRefused("shard 2/3 is given twice");
        _user.Type("merge s1 s2 s3 scenarios").IsRefused("scenarios: there is no shard.json here");
        _user.Type("merge s1 s2 s4").IsRefused("s4: there is no such folder");
        Assert.False(Directory.Exists(_user["piharness-out"]));
    }

    [Fact]
    public void A_shard_of_another_run_is_refused_with_the_difference()
    {
        Array.ForEach([2, 3], number => Shard(number, 3));
        void Refused(string arguments, int count, string words) => _user.Type($"merge {Shard(1, count, arguments)} s2 s3")
            .IsRefused($"s1: shard 1/{count} is not of the same run", words);

        Refused("lab --seed 2", 3, "--seed is 2, not unset");
        Refused("lab --tier full", 3, "--tier is full, not quick");
        Refused("lab --set trials=9", 3, "--set is trials=9, not unset");
        Refused("lab/swept lab/evolving", 3, "it lacks the scenario lab/walking");
        Refused("lab", 4, "the number of shards is 4, not 3");
    }

    [Fact]
    public void Data_or_plugins_that_changed_between_the_shards_or_before_the_merge_are_named()
    {
        Array.ForEach([1, 2], number => Shard(number, 2));
        var rebuilt = _user.Rebuilt("EvolutionProbes");
        _user.Type("run lab --shard 2/2 --out other", rebuilt);

        _user.Type("merge s1 other").IsRefused("other: shard 2/2", "the code of the selection better-half differs");
        _user.Type("merge s1 s2", rebuilt).IsRefused("was not made from what is here", "selection better-half");
        _user.Run("merge", "s1", "s2").IsRefused("used the selection better-half. Give 'merge' the same --plugins");

        _user.Edit("scenarios/lab/walked.csv", "3,4", "3,5");
        _user.Type("merge s1 s2").IsRefused("was not made from what is here", "lab/walking, its data or its champions differ");
        _user.Type($"merge s1 {Shard(2, 2)}").IsRefused("s2: shard 2/2", "lab/walking, its data or its champions differ");
    }

    [Fact]
    public void A_damaged_result_is_named_and_a_resume_of_its_shard_mends_it_alone()
    {
        var units = Directory.GetFiles(_user[Shard(1, 1)], "*.unit", SearchOption.AllDirectories).Order().ToArray();
        var others = Array.ConvertAll(units[..^1], File.GetLastWriteTimeUtc);
        File.WriteAllBytes(units[^1], File.ReadAllBytes(units[^1])[..^3]);

        _user.Type("merge s1").IsRefused("in shard 1/1, the result of lab/walking 'default' 1 is missing, damaged");
        Shard(1, 1, "lab --resume");

        Assert.Equal(3, _user.Type("merge s1").Rows.Count);
        Assert.Equal(others, Array.ConvertAll(units[..^1], File.GetLastWriteTimeUtc));
    }

    [Theory]
    [InlineData("\"finished\": true", "\"finished\": false", "shard 1/1 has not finished")]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2", "a newer PiHarness")]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": \"one\"", "damaged")]
    [InlineData("\"count\": 1", "\"count\": -1", "damaged")]
    [InlineData("\"scenarios\": [", "\"scenarios\": [null, ", "damaged")]
    [InlineData("\"sets\": []", "\"sets\": null", "damaged")]
    [InlineData("\"reads\": {", "\"reads\": ", "damaged")]
    public void A_shards_file_that_is_not_whole_is_refused(string before, string after, string words)
    {
        _user.Edit($"{Shard(1, 1, "lab/walking")}/shard.json", before, after);

        _user.Type("merge s1").IsRefused(words);
    }

    [Theory]
    [InlineData("0/3")]
    [InlineData("4/3")]
    [InlineData("1")]
    [InlineData("1/2/3")]
    [InlineData("a/b")]
    [InlineData("1/99999999999")]
    public void A_shard_that_cannot_be_is_refused(string shard) =>
        _user.Type($"run lab --shard {shard}").IsRefused("write it as I/N");

    private string Shard(int number, int count, string arguments = "lab")
    {
        _user.Type($"run {arguments} --no-cache --shard {number}/{count} --out s{number}");
        return $"s{number}";
    }
}
