"""Run many searches: on this computer's cores or on a cluster, keeping each answer as it comes."""
