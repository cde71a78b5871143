"""What every layer may use: parameters, results, and small tools."""
