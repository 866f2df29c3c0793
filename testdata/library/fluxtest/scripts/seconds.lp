cpu,host=web1 user=10 1710068400
