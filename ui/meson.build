subdir('charts')
