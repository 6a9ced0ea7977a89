"""What is planned and what a plan is: routes, limits, the problem and the plan."""
