add_native_test(workers EACH_ALONE EXTERNAL semver)
qt_add_resources(test_workers worker_files PREFIX / BASE workers
                 FILES workers/files/parent.cjs workers/files/rows.cjs)
