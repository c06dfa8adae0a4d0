using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.SetPartitioning;

/// <summary>
/// For few jobs and little room to spare, where so few tours are feasible that local search rarely meets one: lists tours, and picks
/// some that together carry everything. It splits no job, so finding nothing proves nothing.
/// </summary>
internal sealed class SetPartitioningHeuristic
{
    private readonly SearchSpace space;
    private readonly Job[] jobs;
    private readonly long[] mostVehicles;
    private readonly double spareRoom;
    private readonly TourSampler sampler;
    private bool hasAllTours;

    /// <summary>What sampling takes for each label of its width: a guess at first, and then what it took last time.</summary>
    private double stepsPerWidth;

    public SetPartitioningHeuristic(SearchSpace space, Job[] jobs)
    {
        (this.space, this.jobs, mostVehicles) = (space, jobs, FleetSize.Most(space.Problem));
        var room = space.Problem.VehicleTypes.Sum(type => (double)mostVehicles[type.Index] * space.LoadMeasure.Room(type.Hold, default));
        spareRoom = room - jobs.Sum(job => space.LoadMeasure.Size(job.Cargo));
        stepsPerWidth = 15.0 * jobs.Length;

        // A tour that leaves far more than its share of the room is seldom part of a cover, and such tours are the most numerous.
        var fairShare = spareRoom / Math.Max(1, mostVehicles.Sum());
        sampler = new TourSampler(space, jobs, Math.Min(spareRoom, space.Parameters.MostWasteFactor * fairShare));
    }

    /// <summary>Whether it has tried every cover of every tour that it can list.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>Lists more tours, and offers the incumbent the cheapest cover that it finds.</summary>
    /// <returns>The iterations that the work counts as, which are at most those given.</returns>
    public long Run(Incumbent incumbent, long iterations, SeededRandom random, Deadline deadline)
    {
        var steps = iterations * space.Parameters.StepsPerIteration;
        var sampling = new StepLimit(steps * 3 / 4, deadline, incumbent.Announce);
        var width = (int)Math.Clamp(steps / 2 / stepsPerWidth, 10, space.Parameters.MostLabels);
        hasAllTours = hasAllTours || sampler.Sample(width, random, sampling);
        stepsPerWidth = Math.Max(1, (double)sampling.Spent / width * (sampling.IsReached ? 3 : 1));

        var covering = new StepLimit(steps - sampling.Spent, deadline, incumbent.Announce);
        var best = incumbent.Best;
        var ceiling = best.DeliversAll ? best.Cost + space.VehiclePenalty * best.Tours.Count : double.PositiveInfinity;
        var columns = ChooseColumns(byCost: best.DeliversAll, Math.Max(1, best.Tours.Count), random);
        if (new ExactCover(space.Problem, columns, mostVehicles, covering).Find(jobs.Length, spareRoom, ceiling) is { } tours)
        {
            incumbent.Offer(new Solution(space.Problem, tours));
        }

        IsExhausted = hasAllTours && columns.Length == sampler.Columns.Count && !covering.IsReached;
        return Math.Clamp((sampling.Spent + covering.Spent) / space.Parameters.StepsPerIteration, 1, iterations);
    }

    /// <summary>
    /// In the order in which to try them: the cheapest for each job first, or else the fullest. Among those, tours of the usual
    /// length come first, since a long one uses up the small jobs that fill the others' gaps.
    /// </summary>
    private Column[] ChooseColumns(bool byCost, int tours, SeededRandom random)
    {
        Column[] columns = [.. sampler.Columns];
        random.Shuffle<Column>(columns);
        var ranked = byCost
            ? columns.OrderBy(column => column.Cost / column.JobCount)
            : columns.OrderBy(column => column.Waste).ThenBy(column => Math.Abs(column.JobCount - (double)jobs.Length / tours));
        return [.. ranked.Take(space.Parameters.MostColumns)];
    }
}
