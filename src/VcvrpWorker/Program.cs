using VcvrpWorker.Cli;

return await CommandLine.RunAsync(args);
