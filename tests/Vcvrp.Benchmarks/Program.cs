using System.CommandLine;
using Vcvrp.Benchmarks;

var root = new RootCommand("Repeats the figures in the docs. Run it alone, in Release.");
var files = new Argument<string[]>("FILE") { Description = "Requests, as JSON or VRPLIB.", Arity = ArgumentArity.ZeroOrMore };
var seconds = new Option<double>("--seconds") { Description = "The time limit of each solve.", DefaultValueFactory = _ => 10 };
var batches = new Option<int>("--batches") { Description = "How many to send.", DefaultValueFactory = _ => 20_000 };
var names = new Argument<string[]>("CASE") { Description = $"Any of: {string.Join(", ", ScaleBenchmark.Cases.Keys)}. All unless given." };
var plot = new Option<string>("--plot") { Description = "The SVG file to write.", DefaultValueFactory = _ => "cost-against-time.svg" };
var longer = new Option<double?>("--longer") { Description = "The time limit of a second solve, to compare each plan with." };
var firstSeed = new Option<int>("--seed") { Description = "Of the first case.", DefaultValueFactory = _ => DealersBenchmark.FirstSeed };
var folder = new Option<DirectoryInfo>("--write") { Description = "A folder to write the requests to, instead of solving them." };
var program = new Option<FileInfo>("--program") { Description = "A published vcvrp to run, instead of publishing one." };

Add("dealers", "Ten generated dealer networks that the search is not tuned on.", [seconds, longer, firstSeed, folder], parsed =>
    DealersBenchmark.Run(parsed.GetValue(seconds), parsed.GetValue(longer), parsed.GetValue(firstSeed), parsed.GetValue(folder)));
Add("paper", "The published method's speed, and the paper's experiments on generated cases.",
    [files], parsed => PaperBenchmark.Run(Requests(parsed)));
Add("scale", "Time and memory on large generated cases, each in a process of its own.", [names, seconds],
    parsed => ScaleBenchmark.Run(parsed.GetValue(names) ?? [], parsed.GetValue(seconds)));
Add("rules", "300 generated dealers with windows, priorities and a short fleet.", [seconds],
    parsed => SearchBenchmarks.Rules(parsed.GetValue(seconds)));
Add("hours", "What each rule of time costs, on 300 generated dealers.", [seconds],
    parsed => HoursBenchmark.Run(parsed.GetValue(seconds)));
Add("unloading", "What unloading in order costs, against ignoring it. Generated cases unless files are given.", [files, seconds],
    parsed => UnloadingBenchmark.Run(Requests(parsed), parsed.GetValue(seconds)));
Add("holding", "Twenty days of orders: sending everything, only what is due, and by rules for holdCost.", [], _ => HoldingBenchmark.Run());
Add("planted", "Cases built around a plan that delivers everything, under each mix of rules.", [seconds],
    parsed => PlantedBenchmark.Run(parsed.GetValue(seconds)));
Add("planted-loading", "Likewise on positions, with deck access, reloads and load factors.", [seconds],
    parsed => PlantedBenchmark.RunLoading(parsed.GetValue(seconds)));
Add("planted-hours", "Likewise with drivers' hours, opening hours, release times, shifts and priced time.", [seconds],
    parsed => PlantedBenchmark.RunHours(parsed.GetValue(seconds)));
Add("threads", "Two threads for a time against one thread for 1 and 1.7 times as long.", [files, seconds],
    parsed => SearchBenchmarks.Threads(Requests(parsed), parsed.GetValue(seconds)));
Add("replan", "A replan with 2% more orders, against a fresh solve.", [files, seconds],
    parsed => SearchBenchmarks.Replan(Requests(parsed), parsed.GetValue(seconds)));
Add("ortools", "OR-Tools routing beside the search, on requests with no decks, with a plot of the first.", [files, seconds, plot],
    parsed => PeerBenchmark.Run(Requests(parsed), parsed.GetValue(seconds), parsed.GetValue(plot)!));
Add("throughput", "Batches from publish to event on throw-away servers. Run it from the repository's root.", [batches, program],
    parsed => ThroughputBenchmark.RunAsync(parsed.GetValue(batches), parsed.GetValue(program)).GetAwaiter().GetResult());
return root.Parse(args).Invoke();

PlanRequest[] Requests(ParseResult parsed) => Array.ConvertAll(parsed.GetValue(files) ?? [], Bench.Read);

void Add(string name, string description, Symbol[] inputs, Action<ParseResult> run)
{
    var command = new Command(name, description);
    inputs.OfType<Argument>().ToList().ForEach(command.Arguments.Add);
    inputs.OfType<Option>().ToList().ForEach(command.Options.Add);
    command.SetAction(run);
    root.Subcommands.Add(command);
}
